package org.flowshop.dsl;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.flowshop.dsl.resource.FlowShopResource;

/** Makes the resources of .fshop files, in Eclipse and outside it. */
public final class FlowShopResourceFactory implements IResourceFactory {
    private static final Supplier<IResourceServiceProvider> SERVICES = Suppliers.memoize(
            () -> new FlowShopStandaloneSetup().createInjector().getInstance(IResourceServiceProvider.class));

    @Override
    public FlowShopResource createResource(URI uri) {
        return new FlowShopResource(uri, SERVICES);
    }
}
