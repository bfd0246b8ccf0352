// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.engine.internal.optimiser;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.rungsmith.engine.form.Cell;
import org.rungsmith.engine.form.Expression;
import org.rungsmith.engine.form.Statement;
import org.rungsmith.engine.form.Storage;

/** What some statements may touch. */
final class Footprint {
  private final List<Cell> read = new ArrayList<>();
  private final List<Cell> written = new ArrayList<>();
  private final List<Expression.Variable> variables = new ArrayList<>();
  private final List<Expression.Variable> assigned = new ArrayList<>();
  private boolean opaque;
  private int parts;

  static Footprint of(Statement statement) {
    return of(List.of(statement));
  }

  static Footprint of(List<Statement> statements) {
    Footprint footprint = new Footprint();
    statements.forEach(footprint::add);
    return footprint;
  }

  /**
   * Whether they may touch any memory besides: through an intrinsic, a call, or a place that is
   * computed.
   */
  boolean isOpaque() {
    return opaque;
  }

  List<Cell> read() {
    return read;
  }

  List<Cell> written() {
    return written;
  }

  /** Those that are read or assigned. */
  List<Expression.Variable> variables() {
    return variables;
  }

  List<Expression.Variable> assigned() {
    return assigned;
  }

  /** A measure of their code. */
  int parts() {
    return parts;
  }

  private void add(Statement statement) {
    parts += 2;
    if (statement instanceof Statement.Assign assign) {
      variables.add(assign.variable());
      assigned.add(assign.variable());
      add(assign.value());
    } else if (statement instanceof Statement.Store store) {
      touch(store.cell(), written);
      add(store.cell().offset());
      add(store.value());
    } else if (statement instanceof Statement.Report report) {
      touch(report.cell(), written);
      add(report.value());
    } else if (statement instanceof Statement.Confined confined) {
      confined.call().arguments().forEach(this::add);
      IntStream.range(0, confined.bytes())
          .forEach(i -> written.add(Cell.at(Storage.BYTE, confined.offset() + i)));
    } else if (statement instanceof Statement.If choice) {
      add(choice.condition());
      choice.then().forEach(this::add);
      choice.otherwise().forEach(this::add);
    } else {
      opaque = true;
      if (statement instanceof Statement.Perform perform) {
        perform.arguments().forEach(this::add);
      }
    }
  }

  private void add(Expression value) {
    Trees.any(
        value,
        part -> {
          parts++;
          opaque |= part instanceof Expression.Invocation;
          if (part instanceof Expression.Variable variable) {
            variables.add(variable);
          } else if (part instanceof Expression.Load load) {
            touch(load.cell(), read);
          }
          return false;
        });
  }

  private void touch(Cell cell, List<Cell> list) {
    parts += 3;
    opaque |= !Trees.isFixed(cell);
    list.add(cell);
  }
}
