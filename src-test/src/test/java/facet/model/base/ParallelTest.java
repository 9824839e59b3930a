package facet.model.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void resultsKeepTheirOrderAlsoWhenPiecesSpreadWorkOfTheirOwn() {
        assertThat(Parallel.map(20, 2, outer -> Parallel.map(30, 2, inner -> 30 * outer + inner)).stream()
                        .flatMap(List::stream))
                .containsExactlyElementsOf(IntStream.range(0, 600).boxed().toList());
    }

    @Test
    void theLowestFailureIsThrownAsItIsAndLaterPiecesAreNotBegun() {
        AtomicInteger begun = new AtomicInteger();
        assertThatThrownBy(() -> Parallel.forEach(100_000, 2, piece -> {
                    begun.incrementAndGet();
                    if (piece >= 7) {
                        throw new FacetException("piece " + piece);
                    }
                }))
                .isExactlyInstanceOf(FacetException.class)
                .hasMessage("piece 7");
        assertThat(begun.get()).isLessThanOrEqualTo(7 + Runtime.getRuntime().availableProcessors());
    }
}
