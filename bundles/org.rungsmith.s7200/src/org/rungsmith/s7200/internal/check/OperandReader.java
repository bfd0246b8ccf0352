// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.rungsmith.model.project.Symbol;
import org.rungsmith.model.source.InvalidTextException;
import org.rungsmith.runtime.connection.Width;
import org.rungsmith.s7200.internal.Messages;
import org.rungsmith.s7200.internal.addresses.Area;
import org.rungsmith.s7200.internal.addresses.Constant;
import org.rungsmith.s7200.internal.addresses.S7Address;
import org.rungsmith.s7200.internal.cpu.Pointers;

/** Reads the operands of one block. A local name hides a global one. */
final class OperandReader {
  private final Declarations declarations;
  private final BlockHeader block;

  OperandReader(Declarations declarations, BlockHeader block) {
    this.declarations = declarations;
    this.block = block;
  }

  Operand read(String text) throws InvalidTextException {
    if (text.startsWith("*") && text.length() > 1) {
      return new Operand.Indirect(pointer(text));
    }
    if (text.startsWith("&") && text.length() > 1) {
      return new Operand.AddressOf(target(text));
    }
    return plain(text);
  }

  private S7Address pointer(String text) throws InvalidTextException {
    if (plain(text.substring(1)) instanceof Operand.Direct direct) {
      S7Address address = direct.address();
      boolean inMemory =
          (address.area() == Area.V || address.area() == Area.L)
              && address.width().orElseThrow() == Width.DWORD;
      if (inMemory || address.area() == Area.AC && address.number() != 0) {
        return address;
      }
    }
    throw new InvalidTextException(Messages.text("pointer.holder", text.substring(1)));
  }

  private S7Address target(String text) throws InvalidTextException {
    List<Area> reachable = Pointers.reachableAreas(declarations.limits());
    if (plain(text.substring(1)) instanceof Operand.Direct direct
        && !direct.address().isBit()
        && reachable.contains(direct.address().area())) {
      return direct.address();
    }
    throw new InvalidTextException(
        Messages.text(
            "pointer.target",
            text.substring(1),
            declarations.limits().cpuName(),
            reachable.stream().map(Area::name).collect(Collectors.joining(", "))));
  }

  private Operand plain(String text) throws InvalidTextException {
    Optional<Local> local = block.local(text.startsWith("#") ? text.substring(1) : text);
    if (local.isPresent()) {
      return new Operand.Direct(local.get().address());
    }
    if (text.startsWith("#")) {
      throw new InvalidTextException(Messages.text("local.unknown", text));
    }
    String absolute = declarations.symbols().named(text).map(Symbol::getAddress).orElse(text);
    Optional<S7Address> address = S7Address.parse(absolute);
    if (address.isPresent()) {
      declarations.limits().requireRange(address.get(), 1);
      return new Operand.Direct(address.get());
    }
    return new Operand.Literal(
        Constant.parse(absolute)
            .orElseThrow(
                () ->
                    declarations
                        .symbols()
                        .unknown(absolute, block.locals().stream().map(Local::name).toList())));
  }
}
