<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.rungsmith.ui.diagram.editor" name="%editor" default="true" icon="platform:/plugin/org.rungsmith.ui/icons/block.svg"
        class="org.rungsmith.ui.diagram.internal.editor.ProgramEditor" contributorClass="org.rungsmith.ui.editor.TabbedTextEditor$Contributor">
      <contentTypeBinding contentTypeId="org.rungsmith.ui.text.program"/>
    </editor>
  </extension>

  <extension point="org.eclipse.compare.contentMergeViewers">
    <viewer id="org.rungsmith.ui.diagram.compare" label="%compare" class="org.rungsmith.ui.diagram.internal.compare.LadderCompareViewer$Creator"/>
    <contentTypeBinding contentTypeId="org.rungsmith.ui.text.program" contentMergeViewerId="org.rungsmith.ui.diagram.compare"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.rungsmith.ui.diagram.compareSaved" name="%compareSaved" categoryId="org.rungsmith.ui.commands"/>
    <command id="org.rungsmith.ui.diagram.compareFile" name="%compareFile" categoryId="org.rungsmith.ui.commands"/>
    <command id="org.rungsmith.ui.diagram.compareController" name="%compareController" categoryId="org.rungsmith.ui.commands"
        defaultHandler="org.rungsmith.ui.diagram.internal.compare.ControllerCompareHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.rungsmith.ui.diagram.compareSaved" class="org.rungsmith.ui.diagram.internal.compare.CompareHandler">
      <activeWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.rungsmith.ui.diagram.compareFile" class="org.rungsmith.ui.diagram.internal.compare.CompareHandler">
      <activeWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.rungsmith.ui.text.menu?after=compare">
      <command commandId="org.rungsmith.ui.diagram.compareSaved"/>
      <command commandId="org.rungsmith.ui.diagram.compareFile"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.rungsmith.ui.online.menu?after=compare">
      <command commandId="org.rungsmith.ui.diagram.compareController"/>
    </menuContribution>
  </extension>

  <!-- The ids end in the names of the inks. -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.rungsmith.ui.diagram.colours" label="%colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.wire" label="%wire" value="55,71,79" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.text" label="%text" value="28,37,43" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.symbol" label="%symbol" value="20,80,170" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.quiet" label="%quiet" value="107,119,128" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.comment" label="%comment" value="63,115,69" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.error" label="%error" value="198,40,40" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.warning" label="%warning" value="178,106,0" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.paper" label="%paper" value="255,255,255" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.box" label="%box" value="243,246,248" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.band" label="%band" value="233,238,242" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.removed" label="%removed" value="253,220,220" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.added" label="%added" value="213,242,217" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.power" label="%power" value="8,135,63" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.lit" label="%lit" value="159,230,184" categoryId="org.rungsmith.ui.diagram.colours"/>
    <colorDefinition id="org.rungsmith.ui.diagram.idle" label="%idle" value="169,177,183" categoryId="org.rungsmith.ui.diagram.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
