// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.firmware;

import java.util.Locale;
import java.util.Optional;
import org.rungsmith.model.source.SourceFile;
import org.rungsmith.runtime.cards.Card;
import org.rungsmith.runtime.cards.CardException;
import org.rungsmith.runtime.cards.CardRules;
import org.rungsmith.s7200.internal.Messages;

/** A SMART stays in STOP while a card is in it, and does the card's job at power-up. */
public final class SmartCards implements CardRules {
  private static final String JOB = "S7_JOB.S7S";
  private static final String PROGRAM = "SIMATIC.S7S/rungsmith.json";
  private static final String TRANSFER = "TO_ILM";

  @Override
  public void inserted(Card card, CardRules.Host host) {
    host.hold(false);
    host.note(Messages.text("card.inserted"));
  }

  @Override
  public void poweredUp(Card card, CardRules.Host host) throws CardException {
    host.hold(false);
    Optional<SourceFile> job = card.text(JOB);
    String word = job.map(file -> file.text().strip().toUpperCase(Locale.ROOT)).orElse("");
    switch (word) {
      case TRANSFER -> {
        host.install(
            card.read(PROGRAM)
                .orElseThrow(() -> new CardException(Messages.text("card.noProgram", PROGRAM))));
        host.note(Messages.text("card.transferred"));
      }
      case "RESET_TO_FACTORY" -> {
        host.erase();
        host.note(Messages.text("card.reset"));
      }
      case "FWUPDATE" -> throw new CardException(Messages.text("card.firmware"));
      default -> {
        if (job.isPresent()) {
          throw new CardException(Messages.text("card.job", JOB));
        }
        host.note(Messages.text("card.noJob", JOB));
      }
    }
  }

  @Override
  public void program(Card card, CardRules.Host host) throws CardException {
    card.write(PROGRAM, host.application().orElseThrow());
    card.write(JOB, TRANSFER);
    host.note(Messages.text("card.programmed"));
  }
}
