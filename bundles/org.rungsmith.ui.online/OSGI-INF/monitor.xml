<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="org.rungsmith.ui.online.monitor" deactivate="close">
  <implementation class="org.rungsmith.ui.online.monitor.Monitor"/>
  <service>
    <provide interface="org.rungsmith.ui.online.monitor.Monitor"/>
  </service>
</scr:component>
