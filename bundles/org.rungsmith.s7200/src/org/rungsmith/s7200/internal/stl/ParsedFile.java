// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl;

import com.google.inject.Injector;
import java.io.StringReader;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.Problem;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.stl.syntax.Block;
import org.rungsmith.s7200.internal.stl.syntax.Network;
import org.rungsmith.s7200.internal.stl.syntax.Statement;
import org.rungsmith.s7200.internal.stl.syntax.StlFile;

/** A program file and its syntax tree. */
public record ParsedFile(SourceFile source, IParseResult result) {
  /** Holds the injector back until the first file is parsed, because creating it is slow. */
  private static final class Language {
    static final Injector INJECTOR = new StlStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  public static ParsedFile parse(SourceFile source) {
    return new ParsedFile(
        source,
        Language.INJECTOR.getInstance(IParser.class).parse(new StringReader(source.text())));
  }

  public List<Block> blocks() {
    return result.getRootASTElement() instanceof StlFile file ? file.getBlocks() : List.of();
  }

  /** Only the first, since the parser's later complaints mostly follow from it. */
  public Optional<Problem> syntaxError() {
    return StreamSupport.stream(result.getSyntaxErrors().spliterator(), false)
        .min(Comparator.comparingInt(INode::getOffset))
        .map(
            node -> {
              Place line =
                  source.line(
                      source
                          .place(
                              Math.min(node.getOffset(), source.text().stripTrailing().length()), 0)
                          .line());
              return Problem.error(line, Messages.text("syntax", source.textAt(line).strip()));
            });
  }

  /** An element's text, without the line ends and comments that follow it. */
  public Place extentOf(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    int start = node.getOffset();
    int end = start;
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (!leaf.isHidden() && !leaf.getText().isBlank()) {
        end = leaf.getTotalEndOffset();
      }
    }
    return source.place(start, end - start);
  }

  public Place mnemonicOf(Statement statement) {
    return source.place(
        NodeModelUtils.getNode(statement).getOffset(), statement.getMnemonic().length());
  }

  public Place firstLineOf(EObject element) {
    return source.line(source.place(NodeModelUtils.getNode(element).getOffset(), 0).line());
  }

  /** The comment on a network's own line. */
  public String titleOf(Network network) {
    String line = network.isHeaded() ? source.textAt(firstLineOf(network)) : "";
    return line.contains("//") ? line.substring(line.indexOf("//") + 2).strip() : "";
  }
}
