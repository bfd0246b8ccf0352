// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.cli.internal;

import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.rungsmith.model.source.Printable;
import org.rungsmith.scenario.Outcome;
import org.rungsmith.scenario.TimingText;

/** Test results in the XML that CI servers read. */
final class JunitReport {
  private JunitReport() {}

  static String of(List<Outcome> outcomes) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", "rungsmith");
      xml.writeAttribute("tests", Integer.toString(outcomes.size()));
      xml.writeAttribute(
          "failures",
          Long.toString(outcomes.stream().filter(outcome -> !outcome.passed()).count()));
      for (Outcome outcome : outcomes) {
        xml.writeCharacters("\n  ");
        writeCase(xml, outcome);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void writeCase(XMLStreamWriter xml, Outcome outcome) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("name", Printable.line(outcome.name()));
    xml.writeAttribute(
        "classname", Printable.line(Objects.toString(outcome.scenario().getParent(), ".")));
    if (!outcome.passed()) {
      xml.writeStartElement("failure");
      xml.writeAttribute("message", Printable.line(outcome.failure().orElseThrow()));
      xml.writeCharacters(
          TimingText.of(outcome.trace()).stream()
              .map(Printable::line)
              .collect(Collectors.joining("\n")));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
