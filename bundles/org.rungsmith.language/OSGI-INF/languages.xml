<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.rungsmith.language.languages">
  <implementation class="org.rungsmith.language.editing.Languages"/>
  <service>
    <provide interface="org.rungsmith.language.editing.Languages"/>
  </service>
  <reference name="setups" interface="org.eclipse.xtext.ISetup" target="(rungsmith.extensions=*)"
      cardinality="0..n" policy="dynamic" bind="add" unbind="remove"/>
</scr:component>
