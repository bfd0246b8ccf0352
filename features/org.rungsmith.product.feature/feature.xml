<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.rungsmith.product.feature" label="Rungsmith Product" version="0.1.0.qualifier" provider-name="Rungsmith">
  <description>The branding and launcher of the stand-alone product, and the parts of the platform that nothing requires by name.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.rungsmith.ui.product" version="0.0.0"/>
  <plugin id="org.rungsmith.gef.compat" version="0.0.0"/>
  <plugin id="org.rungsmith.zh.ide" version="0.0.0"/>
  <plugin id="org.rungsmith.zh.jface" version="0.0.0"/>
  <plugin id="org.rungsmith.zh.views" version="0.0.0"/>
  <plugin id="org.rungsmith.zh.workbench" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.ltk.ui.refactoring" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.ui.themes" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" version="0.0.0" os="linux" ws="gtk" arch="x86_64"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" version="0.0.0" os="win32" ws="win32" arch="x86_64"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" version="0.0.0" os="macosx" ws="cocoa" arch="aarch64"/>
</feature>
