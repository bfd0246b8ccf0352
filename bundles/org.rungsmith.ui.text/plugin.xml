<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- A family gets this editor by basing its language's content type on this one. -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="program" name="%program" base-type="org.rungsmith.ui.textFile"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.rungsmith.ui.textFile" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.rungsmith.ui.text.program" icon="platform:/plugin/org.rungsmith.ui/icons/block.svg"/>
  </extension>
  <!-- It does more than fold, but only here does it displace folding by indentation. -->
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.ProgramReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.Completion"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.rungsmith.ui.text.program" class="org.rungsmith.ui.text.internal.HoverHelp"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.rungsmith.ui.text.internal.OutlineAdapterFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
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
