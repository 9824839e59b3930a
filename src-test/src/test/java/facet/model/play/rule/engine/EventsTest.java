package facet.model.play.rule.engine;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.SceneNode;
import facet.model.play.hud.Overlay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventsTest {
    private static final String COUNT = "rule.do what=add variable=n";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "when=start|1",
                "when=start enabled=false|0",
                "when=timer seconds=0.5|1",
                "when=timer seconds=0.5 repeats=true|4",
                "when=timer seconds=0.5 repeats=true once=true|1",
                "when=phase phase=gameplay|1",
                "when=contact|1",
                "when=contact object=Floor other=Ball|1",
                "when=contact object=Ball other=Floor|1",
                "when=contact object=Ball other=Ball|0",
                "when=contact speed=2|1",
                "when=contact speed=50|0",
                "when=contact touch=end|0"
            })
    void anEventFiresItsRuleAsOftenAsItHappens(String event, int times) {
        try (Played played = new Played(Played.PEN, "add.rule " + event, COUNT)) {
            assertThat(played.after(2).number("n")).isEqualTo(times);
        }
    }

    @ParameterizedTest
    @CsvSource({"pressed,1,1", "held,12,12", "released,0,1"})
    void anActionIsPressedHeldAndReleased(String press, int whileDown, int afterwards) {
        try (Played played = new Played(Played.PEN, "add.rule when=action action=use press=" + press, COUNT)) {
            played.simulation.services().input().key("f", true);
            assertThat(played.after(0.1).number("n")).isEqualTo(whileDown);
            played.simulation.services().input().key("f", false);
            assertThat(played.after(0.1).number("n")).isEqualTo(afterwards);
        }
    }

    @Test
    void oneRuleCollectsEachCoinOfAGroupAndAnotherWins() {
        String coin =
                "add.primitive shape=cube size=0.3 name=Coin%1$d position=%2$d,%1$d,0\nadd.body kind=static trigger=true";
        try (Played played =
                new Played(Played.PEN, coin.formatted(1, 0), coin.formatted(2, 0), coin.formatted(3, 9), """
                node.select nodes=Coin1,Coin2,Coin3
                node.group name=Purse
                add.panel name=Won text="{n} coins" shown=false closable=true
                add.rule when=trigger object=Purse other=Ball
                rule.do what=add variable=n
                rule.do what=remove object=this
                add.rule when=variable variable=n
                rule.if variable=n is=at_least value=2
                rule.do what=phase phase=result
                add.rule when=phase phase=result
                rule.do what=show panel=Won
                add.rule when=choice panel=Won answer=close
                rule.do what=stop""")) {
            Overlay overlay = played.simulation.services().overlay();
            assertThat(overlay.isShown("Won")).isFalse();
            assertThat(played.after(2).shown("Coin"))
                    .extracting(SceneNode::name)
                    .containsExactly("Coin3");
            assertThat(played.text("phase")).isEqualTo("result");
            assertThat(overlay.billboards()).extracting(Overlay.Card::body).containsExactly("2 coins");
            overlay.answer("Won", "close");
            assertThat(played.after(0.1).simulation.wish()).isEqualTo(RuleEngine.Request.STOP);
            assertThat(played.simulation.startScene().allNodes().map(SceneNode::name))
                    .contains("Coin1", "Coin2");
        }
    }

    @Test
    void aTriggerIsLeftAndTheOtherIsWhatLeft() {
        try (Played played = new Played(
                Played.PEN,
                "add.primitive shape=cube size=0.3 name=Gate position=0,2,0",
                "add.body kind=static trigger=true",
                "add.rule when=trigger touch=end object=Gate",
                "rule.do variable=n value=other.position.y")) {
            assertThat(played.after(2).number("n")).isBetween(1.0, 1.5);
        }
    }

    @Test
    void aClickNamesWhatItMet() {
        try (Played played = new Played(
                Played.PEN,
                "add.rule when=click object=Floor",
                "rule.do object=this path=visible value=toggle",
                "add.rule when=click object=Ball",
                COUNT,
                "add.rule when=click",
                "rule.do what=add variable=n value=10")) {
            played.simulation.click(0.5, 0.6, 1);
            assertThat(played.text("nodes.Floor.visible")).isEqualTo("false");
            assertThat(played.number("n")).isEqualTo(10);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variable=n value=0|true",
                "variable=n is=not value=0|false",
                "variable=n is=below value=0|false",
                "variable=n is=at_most value=0|true",
                "variable=n is=at_least value=1|false",
                "variable=n is=above value=n-1|true",
                "variable=who value=Ann|true",
                "variable=who value=ann|false",
                "variable=phase value=gameplay|true",
                "variable=time is=at_least value=2|true",
                "variable=random is=below value=1|true",
                "object=Ball path=position.y is=below value=0.6|true",
                "path=nodes.Ball.position.y is=above value=2|false",
                "object=Ball path=speed is=below value=0.1|true",
                "object=Floor path=position value=0,-20,0|true",
                "object=Ball path=visible value=yes|true",
                "path=play.visit value=walk|false"
            })
    void aConditionComparesLiveValues(String condition, boolean holds) {
        try (Played played = new Played(
                Played.PEN,
                "add.variable name=who type=text text=Ann",
                "add.rule when=timer seconds=2",
                "rule.if " + condition,
                COUNT)) {
            assertThat(played.after(2.1).number("n")).isEqualTo(holds ? 1 : 0);
        }
    }

    @Test
    void chanceAndTimeDoNotDependOnTheFrameRate() {
        List<Map<String, String>> results = new ArrayList<>();
        for (int rate : List.of(20, 144)) {
            try (Played played = new Played(
                    Played.PEN,
                    "add.rule when=timer seconds=0.1 repeats=true",
                    "rule.do what=add variable=n value=random*time+nodes.Ball.position.y")) {
                IntStream.range(0, rate).forEach(frame -> played.simulation.advance(1.0 / rate));
                results.add(played.simulation.rules().variables());
            }
        }
        assertThat(results.get(0)).isEqualTo(results.get(1)).isNotEqualTo(Map.of("n", "0"));
    }
}
