package org.flowshop.dsl.resource;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;
import org.flowshop.dsl.format.Formatter;
import org.flowshop.dsl.model.ShopModel;
import org.flowshop.dsl.parser.ParsedText;
import org.flowshop.dsl.scoping.Declarations;
import org.flowshop.dsl.serializer.ModelText;
import org.flowshop.dsl.text.Edit;

/** The one writer behind Xtext's interface. A part of a model is written as its whole statement. */
public final class ModelSerializer implements ISerializer {
    static String text(ShopModel model) {
        Optional<ParsedText> parsed = ParsedText.of(model).filter(text -> text.getRootASTElement() == model);
        if (parsed.isEmpty()) {
            return ModelText.of(model);
        }
        // Parsing again here spares every load the cost of remembering what its model was like.
        FlowShopResource baseline = new FlowShopResource(
                model.eResource().getURI(), ((XtextResource) model.eResource())::getResourceServiceProvider);
        baseline.reparse(parsed.get().lines().text());
        return ModelText.revised(model, baseline.model());
    }

    @Override
    public String serialize(EObject element) {
        return element instanceof ShopModel model
                ? text(model)
                : ModelText.statement(element).strip();
    }

    @Override
    public String serialize(EObject element, SaveOptions options) {
        String text = serialize(element);
        return options.isFormatting() && element instanceof ShopModel
                ? Formatter.format(text).orElse(text)
                : text;
    }

    @Override
    public void serialize(EObject element, Writer out, SaveOptions options) throws IOException {
        out.write(serialize(element, options));
    }

    @Override
    public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
        String before = ParsedText.of(element)
                .orElseThrow(() -> new IllegalStateException("This element did not come from text."))
                .lines()
                .text();
        Edit edit = Edit.between(before, serialize(Declarations.modelOf(element), options));
        return new ReplaceRegion(edit.span().start(), edit.span().length(), edit.text());
    }
}
