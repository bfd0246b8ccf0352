<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.rungsmith.s7200.language">
  <implementation class="org.rungsmith.s7200.internal.stl.ide.StlIdeSetup"/>
  <property name="rungsmith.extensions">
    awl
    stl
  </property>
  <service>
    <provide interface="org.eclipse.xtext.ISetup"/>
  </service>
</scr:component>
