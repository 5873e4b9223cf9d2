package org.flowshop.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.flowshop.dsl.parser.FlowShopGrammar;
import org.junit.jupiter.api.Test;

class HelpTest {
    @Test
    void everyKeywordThatIsMoreThanAJoiningWordHasHelp() {
        assertThat(FlowShopGrammar.automaton().keywords())
                .filteredOn(keyword -> Help.keyword(keyword).isEmpty())
                .containsExactlyInAnyOrder("by", "to");
    }
}
