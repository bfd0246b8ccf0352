// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.s7200.internal.stl;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.Singleton;
import com.google.inject.name.Names;
import org.eclipse.xtext.Constants;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.parser.DefaultEcoreElementFactory;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.eclipse.xtext.parser.antlr.IAntlrTokenFileProvider;
import org.eclipse.xtext.parser.antlr.ITokenDefProvider;
import org.eclipse.xtext.parser.antlr.Lexer;
import org.eclipse.xtext.parser.antlr.LexerBindings;
import org.rungsmith.s7200.internal.stl.parser.antlr.StlAntlrTokenFileProvider;
import org.rungsmith.s7200.internal.stl.parser.antlr.StlParser;
import org.rungsmith.s7200.internal.stl.parser.antlr.lexer.InternalStlLexer;
import org.rungsmith.s7200.internal.stl.services.StlGrammarAccess;

/** The parser alone. All of {@link StlRuntimeModule} would slow the start of every command. */
final class ParserModule implements Module {
  @Override
  public void configure(Binder binder) {
    binder
        .bindConstant()
        .annotatedWith(Names.named(Constants.LANGUAGE_NAME))
        .to(getClass().getPackageName() + ".Stl");
    binder.bind(ClassLoader.class).toInstance(getClass().getClassLoader());
    binder.bind(IGrammarAccess.class).to(StlGrammarAccess.class);
    binder.bind(IParser.class).to(StlParser.class);
    binder.bind(IAstFactory.class).to(DefaultEcoreElementFactory.class);
    binder.bind(IValueConverterService.class).to(Verbatim.class);
    binder.bind(ITokenDefProvider.class).to(AntlrTokenDefProvider.class);
    binder.bind(IAntlrTokenFileProvider.class).to(StlAntlrTokenFileProvider.class);
    binder
        .bind(Lexer.class)
        .annotatedWith(Names.named(LexerBindings.RUNTIME))
        .to(InternalStlLexer.class);
  }

  /** Every value in the grammar is its own text. */
  @Singleton
  static final class Verbatim extends AbstractDeclarativeValueConverterService {}
}
