// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.ui.internal;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IProject;
import org.rungsmith.model.storage.ProjectLayout;
import org.rungsmith.runtime.Services;
import org.rungsmith.ui.NewFileWizard;
import org.rungsmith.ui.ProjectIndex;

/** Adds a subroutine with the first free number, in a file of its own. */
public final class NewSubroutineWizard extends NewFileWizard {
  private static final Pattern NUMBER = Pattern.compile("(?i)SBR_? ?(\\d{1,6})\\)?$");

  public NewSubroutineWizard() {
    super(Messages.text("subroutine.title"), ProjectLayout.PROGRAM, "awl");
  }

  @Override
  protected Optional<String> objectionTo(String name) {
    return name.matches("[\\p{L}_][\\p{L}\\w]*")
        ? Optional.empty()
        : Optional.of(Messages.text("subroutine.name"));
  }

  @Override
  protected String content(IProject owner, String name) {
    Set<Integer> taken =
        Services.get(ProjectIndex.class).check(owner).report().blocks().stream()
            .flatMap(block -> NUMBER.matcher(block.label()).results())
            .map(found -> Integer.valueOf(found.group(1)))
            .collect(Collectors.toSet());
    int number =
        IntStream.iterate(0, n -> n + 1).filter(n -> !taken.contains(n)).findFirst().orElseThrow();
    return """
        SUBROUTINE_BLOCK %s:SBR%s
        TITLE=
        BEGIN
        Network 1

        END_SUBROUTINE_BLOCK
        """
        .formatted(name, number);
  }
}
