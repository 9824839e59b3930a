package facet.model.param;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveTest {
    private static final CurveType TYPE = new CurveType();
    private static final Curve BENT = TYPE.parse("0,0;0.3,0.27;0.7,0.86;1,1");

    @Test
    void itPassesThroughItsPointsAndIsLevelBeyondThem() {
        Curve curve = TYPE.parse("0.2,0.1;0.5,0.9;0.8,0.4");
        curve.points().forEach(point -> assertThat(curve.at(point.x())).isCloseTo(point.y(), within(1e-12)));
        assertThat(curve.at(0)).isCloseTo(0.1, within(1e-12));
        assertThat(curve.at(1)).isCloseTo(0.4, within(1e-12));
        assertThat(TYPE.parse("0,0;1,1").at(0.37)).isCloseTo(0.37, within(1e-12));
    }

    @Property(seed = "3", tries = 200)
    void afterAnyEditsItStaysBetweenItsPointsAndReadsBack(@ForAll long seed) {
        Random random = new Random(seed);
        Curve curve = BENT;
        for (int i = 0; i < 40; i++) {
            Curve.Point place = Curve.Point.near(1.4 * random.nextDouble() - 0.2, 1.4 * random.nextDouble() - 0.2);
            int index = random.nextInt(curve.points().size());
            curve = switch (random.nextInt(5)) {
                case 0 -> curve.without(index);
                case 1, 2 -> curve.plus(place);
                default -> curve.moved(index, place);
            };
        }
        assertThat(TYPE.parse(TYPE.format(curve))).isEqualTo(curve);
        for (int i = 1; i < curve.points().size(); i++) {
            Curve.Point from = curve.points().get(i - 1);
            Curve.Point to = curve.points().get(i);
            assertThat(curve.at(from.x() + random.nextDouble() * (to.x() - from.x())))
                    .isBetween(Math.min(from.y(), to.y()) - 1e-9, Math.max(from.y(), to.y()) + 1e-9);
        }
    }

    @Test
    void aPointStopsAtItsNeighbourAndTheLastTwoStay() {
        assertThat(TYPE.format(BENT.moved(1, Curve.Point.near(0.9, 2)))).isEqualTo("0,0;0.69,1;0.7,0.86;1,1");
        assertThat(TYPE.format(BENT.without(1).without(1).without(1))).isEqualTo("0,0;1,1");
        assertThat(BENT.plus(new Curve.Point(0.305, 1))).isEqualTo(BENT);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "0,0 | a curve has 2 to 16 points, not 1",
                "0.5,0;0.5,1 | a curve's points must go from left to right",
                "0,0;1,2 | 2 is outside the range 0 to 1",
                "0,0;1 | '1' is not 2 numbers, x,y",
                "0,0;1,NaN | 'NaN' is not a number from 0 to 1"
            })
    void aBadCurveSaysWhatIsWrong(String text, String message) {
        assertThatThrownBy(() -> TYPE.parse(text)).hasMessage(message);
    }
}
