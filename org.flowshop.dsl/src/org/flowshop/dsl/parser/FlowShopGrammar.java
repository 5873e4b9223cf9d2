package org.flowshop.dsl.parser;

import java.util.Set;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.XtextPackage;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.flowshop.dsl.model.FlowShopPackage;
import org.flowshop.dsl.services.FlowShopGrammarAccess;

/** The grammar, loaded once and without an injector, so that colours and completion need not wait for one. */
public final class FlowShopGrammar {
    public static final FlowShopGrammarAccess GRAMMAR =
            new FlowShopGrammarAccess(new GrammarProvider("org.flowshop.dsl.FlowShop", FlowShopGrammar::resourceSet));

    /** The rules that are a list of jobs in brackets. */
    public static final Set<ParserRule> ORDERS =
            Set.of(GRAMMAR.getBeginOrderRule(), GRAMMAR.getScheduleOrderRule(), GRAMMAR.getQueueOrderRule());

    private static final GrammarAutomaton AUTOMATON = new GrammarAutomaton(GRAMMAR);

    private FlowShopGrammar() {}

    public static GrammarAutomaton automaton() {
        return AUTOMATON;
    }

    private static XtextResourceSet resourceSet() {
        // Under OSGi, log4j does not find Xtext's settings, and would complain at the parser's first debug message.
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            Logger.getLogger("org.eclipse.xtext").setLevel(Level.ERROR);
        }
        XtextResourceSet resources = new XtextResourceSet();
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        resources.getPackageRegistry().put(XtextPackage.eNS_URI, XtextPackage.eINSTANCE);
        resources.getPackageRegistry().put(FlowShopPackage.eNS_URI, FlowShopPackage.eINSTANCE);
        return resources;
    }
}
