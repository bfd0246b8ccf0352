<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.rungsmith.runtime.wizards">
    <wizard name="%counter" description="%counterText"
        class="org.rungsmith.modicon.internal.assistants.CounterAssistant"/>
    <wizard name="%pulses" description="%pulsesText"
        class="org.rungsmith.modicon.internal.assistants.PulseAssistant"/>
    <wizard name="%pid" description="%pidText"
        class="org.rungsmith.modicon.internal.assistants.PidAssistant"/>
  </extension>
</plugin>
