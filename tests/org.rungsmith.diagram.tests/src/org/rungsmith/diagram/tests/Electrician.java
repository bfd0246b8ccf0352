// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.diagram.tests;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.rungsmith.diagram.circuit.Branch;
import org.rungsmith.diagram.circuit.Circuit;
import org.rungsmith.diagram.circuit.Element;
import org.rungsmith.diagram.circuit.Node;

/** Follows the power through a drawn circuit, with no regard to its text. */
final class Electrician {
  /** Bits and words, by address. */
  final Map<String, Integer> memory = new TreeMap<>();

  /** What came to each element in the last scan. */
  final Map<Element, Boolean> fed = new IdentityHashMap<>();

  private final Map<Element, Boolean> lastPower = new IdentityHashMap<>();

  void scan(List<Circuit> circuits) {
    circuits.forEach(circuit -> circuit.roots().forEach(root -> follow(root, true)));
  }

  private boolean follow(Branch branch, boolean incoming) {
    boolean power = incoming;
    for (Node node : branch.nodes()) {
      if (node instanceof Element element) {
        fed.put(element, power);
        power = element.shape().acts() ? act(element, power) : pass(element, power);
      } else {
        boolean before = power;
        // Every branch is followed, since it may hold an edge or an output.
        power =
            node.branches().stream().map(inner -> follow(inner, before)).toList().contains(true);
      }
    }
    return power;
  }

  private boolean pass(Element contact, boolean power) {
    return switch (contact.shape().id()) {
      case "LD" -> power && value(contact, 0) == 1;
      case "LDN" -> power && value(contact, 0) == 0;
      case "LDW>=" -> power && value(contact, 0) >= value(contact, 1);
      case "NOT", "N" -> !power;
      case "XOR" -> power != (value(contact, 0) == 1);
      // EU cannot fire in the first scan.
      case "EU" -> Boolean.FALSE.equals(lastPower.put(contact, power)) && power;
      case "RISINGn" -> !Boolean.TRUE.equals(lastPower.put(contact, power)) && power;
      default -> throw new AssertionError(contact);
    };
  }

  private boolean act(Element output, boolean power) {
    List<Boolean> inputs = output.inputs().stream().map(input -> follow(input, true)).toList();
    String id = output.shape().id();
    if (id.equals("SR") || id.equals("RS")) {
      boolean held = value(output, 0) == 1;
      return write(
          output,
          0,
          id.equals("SR") ? power || held && !inputs.get(0) : (power || held) && !inputs.get(0));
    }
    if (id.matches("=|STN?")) {
      write(output, 0, power != id.equals("STN"));
    } else if (power) {
      compute(output, inputs);
    }
    return power;
  }

  private void compute(Element output, List<Boolean> inputs) {
    switch (output.shape().id()) {
      case "S", "R" -> write(output, 0, output.shape().id().equals("S"));
      case "MOVW" -> memory.put(output.operands().get(1), value(output, 0));
      case "XORW" -> memory.put(output.operands().get(2), value(output, 0) ^ value(output, 1));
      case "CALL Dose" -> write(output, 1, inputs.get(0) && !inputs.get(1));
      case "[", "OPER" ->
          memory.merge(output.operands().get(0).substring("INC ".length()), 1, Integer::sum);
      default -> throw new AssertionError(output);
    }
  }

  private boolean write(Element output, int operand, boolean bit) {
    memory.put(output.operands().get(operand), bit ? 1 : 0);
    return bit;
  }

  private int value(Element element, int operand) {
    String text = element.operands().get(operand);
    return text.matches("\\d+") ? Integer.parseInt(text) : memory.getOrDefault(text, 0);
  }
}
