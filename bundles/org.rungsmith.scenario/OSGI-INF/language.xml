<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.rungsmith.scenario.language">
  <implementation class="org.rungsmith.scenario.internal.editor.ide.ScenarioIdeSetup"/>
  <property name="rungsmith.extensions">
    scenario
  </property>
  <service>
    <provide interface="org.eclipse.xtext.ISetup"/>
  </service>
</scr:component>
