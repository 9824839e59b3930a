package facet.model.play.physics;

import static facet.model.play.physics.TestWorld.FLOOR;
import static facet.model.play.physics.TestWorld.assertNear;
import static facet.model.play.physics.TestWorld.ball;
import static facet.model.play.physics.TestWorld.box;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContactTest {

    @Test
    void aHiddenTriggerReportsABallAndLeavesItsPathAlone() {
        String falling = ball("Ball", "0,6,0", 0.5, "kind=dynamic");
        try (TestWorld free = new TestWorld(falling);
                TestWorld yard = new TestWorld(
                        falling,
                        box("Zone", "0,0,0", "6,3,6", "kind=static trigger=true"),
                        "set nodes.Zone.visible=false")) {
            List<Contact> heard = new ArrayList<>();
            for (int step = 0; step < 240; step++) {
                heard.addAll(yard.run(1 / 120.0).world.contacts());
            }
            assertThat(yard.at("Ball")).isEqualTo(free.run(2).at("Ball"));
            assertThat(heard.stream().map(contact -> contact.phase().name()).collect(Collectors.joining()))
                    .matches("BEGIN(STAY)+");
            assertThat(heard).allMatch(Contact::trigger);
            assertThat(yard.phases("Zone")).containsExactly(Contact.Phase.BEGIN, Contact.Phase.END);
        }
    }

    @Test
    void aRestingContactStaysThroughSleepAndEndsWithItsBody() {
        try (TestWorld yard = new TestWorld(FLOOR, ball("Ball", "3,1,0", 0.5, "kind=dynamic"))) {
            Contact contact = yard.run(3).world.contacts().get(0);
            assertThat(List.of(contact.first(), contact.second())).containsExactly(yard.id("Floor"), yard.id("Ball"));
            assertNear(contact.normal(), 0, -1, 0, 1e-3);
            assertNear(contact.point(), 3, 0, 0, 0.03);
            assertThat(contact.depth()).isBetween(0.0, 0.03);
            assertThat(yard.edit("node.delete node=Ball").run(0.1).phases("Floor"))
                    .containsExactly(Contact.Phase.BEGIN, Contact.Phase.END);
        }
    }

    @Test
    void aKinematicBodySetsOffAStaticTrigger() {
        try (TestWorld yard = new TestWorld(
                box("Zone", "0,0,0", "2,2,2", "kind=static trigger=true"),
                box("Cart", "5,0,0", "1,1,1", "kind=kinematic"))) {
            yard.run(0.1)
                    .edit("set nodes.Cart.position=0,0,0")
                    .run(0.1)
                    .edit("set nodes.Cart.position=-5,0,0")
                    .run(0.1);
            assertThat(yard.phases("Cart")).containsExactly(Contact.Phase.BEGIN, Contact.Phase.END);
        }
    }

    @ParameterizedTest
    @CsvSource({"2,2,4,false", "2,2,1,true", "2147483648,2147483648,all,true"})
    void bodiesMeetOnlyIfEachMaskHasTheOthersLayer(String firstMask, String layer, String mask, boolean meet) {
        try (TestWorld yard = new TestWorld(
                "set physics.gravity=0,0,0",
                ball("A", "-2,0,0", 0.5, "velocity=4,0,0 layer=1 mask=" + firstMask),
                ball("B", "0,0,0", 0.5, "mask=0 layer=" + layer))) {
            yard.edit("set nodes.B.body.mask=" + mask).run(1);
            assertThat(yard.events.isEmpty()).isEqualTo(!meet);
            assertThat(yard.at("A").x() < yard.at("B").x()).isEqualTo(meet);
        }
    }
}
