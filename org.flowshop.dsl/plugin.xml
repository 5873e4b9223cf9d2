<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://flowshop.org/model/1" class="org.flowshop.dsl.model.FlowShopPackage" genModel="model/FlowShop.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="fshop" class="org.flowshop.dsl.FlowShopResourceFactory"/>
  </extension>
</plugin>
