<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.flowshop.launch">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/Test/line.fshop"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.flowshop.file" value="${workspace_loc:/Test/line.fshop}"/>
    <intAttribute key="org.flowshop.format" value="1"/>
    <stringAttribute key="org.flowshop.kind" value="schedule"/>
    <stringAttribute key="org.flowshop.name" value="Today"/>
</launchConfiguration>
