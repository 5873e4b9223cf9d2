package org.flowshop.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.XtextResource;
import org.flowshop.dsl.model.Model;
import org.flowshop.dsl.parser.GrammarAutomaton;
import org.flowshop.dsl.scoping.TimeRows;
import org.flowshop.dsl.services.FlowShopGrammarAccess;

/** The one set-up of Xtext that all fronts share. It is made on first use, and is safe on any thread. */
public final class Language {
    private static final Injector INJECTOR = setUp();
    private static final GrammarAutomaton AUTOMATON = new GrammarAutomaton(
            INJECTOR.getInstance(FlowShopGrammarAccess.class).getModelRule());

    private Language() {}

    public static GrammarAutomaton automaton() {
        return AUTOMATON;
    }

    /** Builds the linked model of a text that has passed {@link org.flowshop.dsl.parser.SyntaxCheck}. */
    public static Model parse(String screened) {
        XtextResource resource = INJECTOR.getInstance(XtextResource.class);
        resource.setURI(URI.createURI("shop.fshop"));
        try {
            resource.reparse(screened);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        if (!resource.getErrors().isEmpty()) {
            throw new IllegalStateException("The parser refused a screened text: "
                    + resource.getErrors().get(0));
        }
        Model model = (Model) resource.getContents().get(0);
        TimeRows.split(model);
        return model;
    }

    private static Injector setUp() {
        // Under OSGi, log4j does not find Xtext's settings, and would complain at the parser's first debug message.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.ERROR);
        }
        return new FlowShopStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
