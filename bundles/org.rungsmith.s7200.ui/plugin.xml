<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="stl" name="%stl" base-type="org.rungsmith.ui.text.program" file-extensions="awl,stl"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.rungsmith.s7200.ui.newSubroutine" name="%newSubroutine"
        icon="platform:/plugin/org.rungsmith.ui/icons/block.svg" category="org.rungsmith.ui.wizards"
        class="org.rungsmith.s7200.ui.internal.NewSubroutineWizard"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.rungsmith.ui.perspective">
      <newWizardShortcut id="org.rungsmith.s7200.ui.newSubroutine"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.rungsmith.ui.examples">
    <example folder="examples/traffic-light" name="%traffic"
        description="%trafficText"/>
    <example folder="examples/motor-starter" name="%motor"
        description="%motorText"/>
    <example folder="examples/two-stations" name="%stations"
        description="%stationsText"/>
    <example folder="examples/positioning-smart" name="%slide"
        description="%slideText"/>
    <example folder="examples/oven-pid" name="%oven"
        description="%ovenText"/>
  </extension>
</plugin>
