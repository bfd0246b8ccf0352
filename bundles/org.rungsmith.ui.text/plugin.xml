<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- A family gets this editor by basing its language's content type on this one. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="program" name="%program" base-type="org.rungsmith.ui.textFile"/>
    <content-type id="scenario" name="%scenario" base-type="org.rungsmith.ui.textFile" file-extensions="scenario"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.rungsmith.ui.textFile" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.rungsmith.ui.text.program" icon="platform:/plugin/org.rungsmith.ui/icons/block.svg"/>
    <icon contentType="org.rungsmith.ui.text.scenario" icon="platform:/plugin/org.rungsmith.ui/icons/scenario.svg"/>
  </extension>
  <!-- It does more than fold, but only here does it displace folding by indentation. -->
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.ProgramReconciler"/>
    <foldingReconciler contentType="org.rungsmith.ui.text.scenario" class="org.rungsmith.ui.text.internal.ProgramReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.Highlighter"/>
    <presentationReconciler contentType="org.rungsmith.ui.text.scenario" class="org.rungsmith.ui.text.internal.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.Completion"/>
    <contentAssistProcessor contentType="org.rungsmith.ui.text.scenario" class="org.rungsmith.ui.text.internal.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.HoverHelp"/>
    <hoverProvider contentType="org.rungsmith.ui.text.scenario" class="org.rungsmith.ui.text.internal.HoverHelp"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.rungsmith.ui.text.internal.OutlineAdapterFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.rungsmith.ui.text.definitions" name="%definition.menu" targetId="org.eclipse.ui.genericeditor.GenericEditor"
        class="org.rungsmith.ui.text.internal.source.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.rungsmith.ui.problem" class="org.rungsmith.ui.text.internal.source.QuickFixes"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.rungsmith.ui.text.references" name="%referencesView" icon="platform:/plugin/org.rungsmith.ui/icons/symbols.svg"
        category="org.rungsmith.ui.views" class="org.rungsmith.ui.text.internal.source.ReferencesView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.rungsmith.ui.perspective">
      <view id="org.rungsmith.ui.text.references" relative="org.rungsmith.ui.problems" relationship="stack" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.rungsmith.ui.text.inProgram">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.contentTypeId" value="org.rungsmith.ui.text.program" args="kindOf"/>
        </adapt>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.rungsmith.ui.text.rename" name="%rename" categoryId="org.rungsmith.ui.commands"/>
    <command id="org.rungsmith.ui.text.format" name="%format" categoryId="org.rungsmith.ui.commands"/>
    <command id="org.rungsmith.ui.text.notation" name="%notation" categoryId="org.rungsmith.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.rungsmith.ui.text.internal.source.ReferencesHandler">
      <activeWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.rungsmith.ui.text.rename" class="org.rungsmith.ui.text.internal.source.RenameHandler">
      <activeWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.rungsmith.ui.text.format" class="org.rungsmith.ui.text.internal.source.FormatHandler">
      <activeWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></activeWhen>
    </handler>
    <handler commandId="org.rungsmith.ui.text.notation" class="org.rungsmith.ui.text.internal.source.NotationHandler">
      <activeWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.rungsmith.ui.text.rename" sequence="M2+M3+R"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rungsmith.ui.text.format" sequence="M1+M2+F"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.rungsmith.ui.text.notation" sequence="M2+M3+S"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.rungsmith.ui.text.menu" label="%menu">
        <visibleWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></visibleWhen>
        <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="%definition.menu"/>
        <command commandId="org.eclipse.ui.genericeditor.findReferences" label="%references"/>
        <command commandId="org.rungsmith.ui.text.rename"/>
        <command commandId="org.rungsmith.ui.text.format"/>
        <command commandId="org.rungsmith.ui.text.notation"/>
        <separator name="bookmarks" visible="true"/>
        <separator name="compare" visible="true"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="%definition.menu">
        <visibleWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></visibleWhen>
      </command>
      <command commandId="org.rungsmith.ui.text.rename">
        <visibleWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></visibleWhen>
      </command>
      <command commandId="org.rungsmith.ui.text.format">
        <visibleWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></visibleWhen>
      </command>
      <command commandId="org.rungsmith.ui.text.notation">
        <visibleWhen><reference definitionId="org.rungsmith.ui.text.inProgram"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- The ids end in Xtext's highlighting styles. -->
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.rungsmith.ui.text.colours" label="%colours"/>
    <colorDefinition id="org.rungsmith.ui.text.keyword" label="%keyword" value="0,110,98" categoryId="org.rungsmith.ui.text.colours"/>
    <colorDefinition id="org.rungsmith.ui.text.type" label="%type" value="115,55,160" categoryId="org.rungsmith.ui.text.colours"/>
    <colorDefinition id="org.rungsmith.ui.text.definition" label="%definition" value="20,80,170" categoryId="org.rungsmith.ui.text.colours"/>
    <colorDefinition id="org.rungsmith.ui.text.number" label="%number" value="170,85,0" categoryId="org.rungsmith.ui.text.colours"/>
    <colorDefinition id="org.rungsmith.ui.text.string" label="%string" value="175,40,40" categoryId="org.rungsmith.ui.text.colours"/>
    <colorDefinition id="org.rungsmith.ui.text.comment" label="%comment" value="100,115,100" categoryId="org.rungsmith.ui.text.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
</plugin>
