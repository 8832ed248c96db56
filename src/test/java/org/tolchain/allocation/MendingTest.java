package org.tolchain.allocation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tolchain.Documents;
import org.tolchain.chain.Analysis;
import org.tolchain.chain.ChainFinder;
import org.tolchain.drawing.Document;
import org.tolchain.io.Samples;
import org.tolchain.process.Catalogue;
import org.tolchain.stack.Models;
import org.tolchain.stack.Requirement;
import org.tolchain.stats.Trial;

class MendingTest {
    /** By worst case it runs from 17.3 to 18.7. */
    private static List<String> mends(String limits, String more) {
        Document document = Documents.of("""
                'dimensions': [{'id': 'A', 'value': '27 ±0.3'}, {'id': 'B', 'value': '8 ±0.1'}, {'id': 'C', 'value': '1 ±0.3', 'fixed': true}],
                'stacks': [{'id': 'gap', 'model': 'worst-case', 'limits': {%s},
                    'links': [{'dimension': 'A'}, {'dimension': 'B', 'sensitivity': -1}, {'dimension': 'C', 'sensitivity': -1}]}%s]""".formatted(limits, more));
        return of(document).stream()
                .map(mend -> mend.toString().replaceAll(" \\(.*\\)", ""))
                .toList();
    }

    private static List<Mend> of(Document document) {
        return Mending.of(new ChainFinder(document), analysis(document), () -> Catalogue.builtIn(""), share -> true);
    }

    private static Analysis analysis(Document document) {
        return Analysis.of(Documents.chain(document), stack -> List.of(Models.leading(stack)), Trial.usual());
    }

    @Test
    void aStackThatIsTooWideIsMendedByTheToleranceThatCanTakeItUp() {
        assertThat(mends("'lower': 17.43, 'upper': 18.57", "")).containsExactly("A: 27 ±0.15");
    }

    @Test
    void oneThatSitsOffCentreIsMendedByANominalToo() {
        assertThat(mends("'lower': 17.35, 'upper': 18.85", ""))
                .containsExactly("A: 27 ±0.25", "A: 27.1 ±0.3", "B: 8 ±0.05", "B: 7.9 ±0.1");
        assertThat(mends("'lower': 17.94", "")).containsExactly("A: 27.7 ±0.3", "B: 7.3 ±0.1");
    }

    @Test
    void aMendThatFailsAnotherStackSaysSoAndComesLast() {
        assertThat(mends(
                        "'lower': 17.94", ", {'id': 'long', 'limits': {'upper': 27.4}, 'links': [{'dimension': 'A'}]}"))
                .containsExactly("B: 7.3 ±0.1", "A: 27.7 ±0.3, but fails long");
    }

    @Test
    void aStackThatPassesNeedsNone() {
        assertThat(mends("'lower': 17", "")).isEmpty();
    }

    @Test
    void eachMendOfASimulatedStackPassesTheFullSimulation() {
        Document clutch = Samples.open("clutch");
        Document tight = clutch.with(clutch.stacks().get(0).with(new Requirement(4.45, 5.5)));
        assertThat(of(tight))
                .hasSizeGreaterThan(3)
                .allSatisfy(
                        mend -> assertThat(analysis(tight.with(mend.after())).passes())
                                .as("%s", mend)
                                .isTrue());
    }
}
