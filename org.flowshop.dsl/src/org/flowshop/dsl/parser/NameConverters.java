package org.flowshop.dsl.parser;

import java.util.function.UnaryOperator;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.flowshop.dsl.text.Names;
import org.jspecify.annotations.Nullable;

/** Takes the quotes off names and strings as the model is built. */
public final class NameConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return converter(Names::write);
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return converter(Names::quoted);
    }

    private static IValueConverter<String> converter(UnaryOperator<String> spelling) {
        return new IValueConverter<>() {
            @Override
            public String toValue(String token, @Nullable INode node) {
                return Names.read(token);
            }

            @Override
            public String toString(String name) {
                return spelling.apply(name);
            }
        };
    }
}
