// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.model.source.Place;
import org.rungsmith.model.source.Spelling;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.addresses.S7Address;
import org.rungsmith.s7200.internal.instructions.Instruction;
import org.rungsmith.s7200.internal.instructions.InstructionTable;
import org.rungsmith.s7200.internal.instructions.Parameter;
import org.rungsmith.s7200.internal.stl.syntax.Argument;
import org.rungsmith.s7200.internal.stl.syntax.Statement;

/** Checks the instructions of one block, each by itself. */
final class InstructionChecker {
  private final Declarations declarations;
  private final BlockHeader block;
  private final OperandReader reader;
  private final HardwareUse hardwareUse;
  private final Findings findings;

  InstructionChecker(
      Declarations declarations, BlockHeader block, HardwareUse hardwareUse, Findings findings) {
    this.declarations = declarations;
    this.block = block;
    this.hardwareUse = hardwareUse;
    this.findings = findings;
    reader = new OperandReader(declarations, block);
  }

  /** Absent if the instruction has an error, which is then among the findings. */
  Optional<CheckedInstruction> check(Statement statement) {
    Place place = block.file().mnemonicOf(statement);
    try {
      Instruction instruction = instruction(statement.getMnemonic());
      List<Argument> arguments = statement.getOperands();
      if (instruction.is("call") && !arguments.isEmpty()) {
        return call(instruction, arguments, place);
      }
      requireCount(
          instruction.mnemonic(), instruction.syntax(), instruction.parameters(), arguments);
      return operands(instruction.mnemonic(), instruction.parameters(), arguments)
          .map(
              operands ->
                  new CheckedInstruction(
                      instruction, instruction.parameters(), operands, Optional.empty(), place));
    } catch (InvalidTextException e) {
      findings.error(place, e.getMessage());
      return Optional.empty();
    }
  }

  private Instruction instruction(String mnemonic) throws InvalidTextException {
    Instruction instruction =
        InstructionTable.find(mnemonic)
            .orElseThrow(() -> new InvalidTextException(unknown(mnemonic)));
    if (!instruction.existsOn(declarations.limits())) {
      throw new InvalidTextException(
          Messages.text(
              "instruction.series", declarations.limits().cpuName(), instruction.mnemonic()));
    }
    if (!instruction.isSupported()) {
      throw new InvalidTextException(
          Messages.text("instruction.unsupported", instruction.mnemonic()));
    }
    if (instruction.only().equals("main") && block.id().kind() != BlockId.Kind.MAIN) {
      throw new InvalidTextException(Messages.text("instruction.main", instruction.mnemonic()));
    }
    if (instruction.only().equals("subroutine") && block.id().kind() != BlockId.Kind.SUBROUTINE) {
      throw new InvalidTextException(
          Messages.text("instruction.subroutine", instruction.mnemonic()));
    }
    return instruction;
  }

  private static String unknown(String mnemonic) {
    for (Instruction instruction : InstructionTable.all()) {
      if (instruction.ladderBox().equalsIgnoreCase(mnemonic)) {
        return Messages.text("instruction.box", mnemonic, instruction.syntax());
      }
      String start = instruction.mnemonic();
      if (mnemonic.toUpperCase(Locale.ROOT).startsWith(start)
          && S7Address.parse(mnemonic.substring(start.length())).isPresent()) {
        return Messages.text("instruction.space", mnemonic, start);
      }
    }
    List<String> known =
        Stream.concat(
                InstructionTable.all().stream().map(Instruction::mnemonic), Stream.of("Network"))
            .toList();
    return Spelling.nearest(mnemonic, known)
        .map(near -> Messages.text("instruction.misspelt", mnemonic, near))
        .orElseGet(() -> Messages.text("instruction.unknown", mnemonic));
  }

  private Optional<CheckedInstruction> call(Instruction call, List<Argument> arguments, Place place)
      throws InvalidTextException {
    String name = arguments.get(0).getText();
    BlockHeader callee =
        declarations
            .subroutine(name)
            .orElseThrow(() -> new InvalidTextException(Messages.text("call.unknown", name)));
    List<Parameter> parameters = callee.parameters().stream().map(Local::parameter).toList();
    List<Argument> passed = arguments.subList(1, arguments.size());
    requireCount(
        callee.name(),
        parameters.stream()
            .map(parameter -> ", " + parameter.name())
            .collect(Collectors.joining("", "CALL " + name, "")),
        parameters,
        passed);
    return operands(callee.name(), parameters, passed)
        .map(
            operands ->
                new CheckedInstruction(call, parameters, operands, Optional.of(callee), place));
  }

  private static void requireCount(
      String owner, String syntax, List<Parameter> parameters, List<Argument> arguments)
      throws InvalidTextException {
    if (!arguments.isEmpty() && arguments.get(arguments.size() - 1).getText().equals(";")) {
      throw new InvalidTextException(Messages.text("instruction.semicolon"));
    }
    if (arguments.size() != parameters.size()) {
      throw new InvalidTextException(
          Messages.text("instruction.count", owner, parameters.size(), arguments.size(), syntax));
    }
  }

  private Optional<List<Operand>> operands(
      String owner, List<Parameter> parameters, List<Argument> arguments) {
    List<Operand> operands = new ArrayList<>();
    List<OperandRules> rules = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Argument argument = arguments.get(i);
      Supplier<Place> place = () -> block.file().extentOf(argument);
      OperandRules rule =
          new OperandRules(declarations.limits(), owner, parameters.get(i), argument.getText());
      rules.add(rule);
      findings.attempt(
          place,
          () -> {
            Operand operand = reader.read(argument.getText());
            rule.require(operand);
            hardwareUse
                .warningFor(operand)
                .ifPresent(warning -> findings.warning(place.get(), warning));
            operands.add(operand);
          });
    }
    boolean valid = operands.size() == arguments.size();
    for (int i = 0; valid && i < operands.size(); i++) {
      OptionalInt count = constantSpan(parameters.get(i), parameters, operands);
      if (count.isPresent() && operands.get(i) instanceof Operand.Direct first) {
        Argument argument = arguments.get(i);
        OperandRules rule = rules.get(i);
        valid =
            findings.attempt(
                () -> block.file().extentOf(argument),
                () -> rule.requireSpan(first.address(), count.getAsInt()));
      }
    }
    return valid ? Optional.of(operands) : Optional.empty();
  }

  /** How many elements an operand spans, if that is known before the program runs. */
  private static OptionalInt constantSpan(
      Parameter spanning, List<Parameter> parameters, List<Operand> operands) {
    for (int i = 0; i < parameters.size(); i++) {
      if (spanning.span().equals(Optional.of(parameters.get(i).name()))
          && operands.get(i) instanceof Operand.Literal count) {
        long value = count.constant().value();
        return OptionalInt.of(
            parameters.get(i).lowest() < 0 ? Math.abs((byte) value) : (int) value);
      }
    }
    return OptionalInt.empty();
  }
}
