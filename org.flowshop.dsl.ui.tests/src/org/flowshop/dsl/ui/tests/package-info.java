/** Tests that use the workbench as a person does, in a bare Platform with the update site installed. */
@NullMarked
package org.flowshop.dsl.ui.tests;

import org.jspecify.annotations.NullMarked;
