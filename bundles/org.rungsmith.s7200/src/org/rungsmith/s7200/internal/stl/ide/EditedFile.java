// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.runtime.project.EditedProgram;
import org.rungsmith.runtime.project.PlcProject;
import org.rungsmith.s7200.internal.check.BlockHeader;
import org.rungsmith.s7200.internal.check.Declarations;
import org.rungsmith.s7200.internal.stl.ParsedFile;
import org.rungsmith.s7200.internal.stl.syntax.Block;

/** What the editor services know of the text being edited. */
record EditedFile(ParsedFile parsed, Optional<PlcProject> project) {
  static EditedFile of(XtextResource resource) {
    Optional<EditedProgram> edited = EditedProgram.of(resource);
    IParseResult result = resource.getParseResult();
    SourceFile source =
        edited
            .map(EditedProgram::file)
            .orElseGet(
                () ->
                    new SourceFile(
                        Path.of(resource.getURI().lastSegment()), result.getRootNode().getText()));
    return new EditedFile(new ParsedFile(source, result), edited.map(EditedProgram::project));
  }

  /** Absent outside a project, where the CPU is unknown. */
  Optional<Declarations> declarations() {
    return project.map(known -> new Declarations(known, List.of(parsed)));
  }

  /** The block that an offset lies in, or else the one before it. */
  Optional<BlockHeader> blockAt(int offset, Declarations declarations) {
    Optional<Block> block =
        parsed.blocks().stream()
            .filter(candidate -> parsed.firstLineOf(candidate).offset() <= offset)
            .reduce((earlier, later) -> later);
    return block.flatMap(declarations::headerOf);
  }
}
