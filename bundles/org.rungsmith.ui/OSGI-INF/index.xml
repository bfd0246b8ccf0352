<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.rungsmith.ui.index" init="1">
  <implementation class="org.rungsmith.ui.ProjectIndex"/>
  <service>
    <provide interface="org.rungsmith.ui.ProjectIndex"/>
  </service>
  <reference name="projects" interface="org.rungsmith.runtime.project.Projects" parameter="0"/>
</scr:component>
