package facet.model.play.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.section.Games;
import facet.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTest {
    private final InputState input = new InputState();
    private final List<PointerGesture> heard = new ArrayList<>();
    private final GestureRecogniser pointer = new GestureRecogniser(heard::add);

    @Test
    void keysAreKnownByNamesAndAliasesInAnyCase() {
        assertThat(Inputs.KEYS.type().parse("R, Esc Control,Option,Cmd,command,ArrowLeft,F12,numpad0,["))
                .containsExactly("r", "escape", "ctrl", "alt", "meta", "arrowleft", "f12", "numpad0", "[");
        assertThatThrownBy(() -> Scripts.document("add.action name=fire keys=spaec"))
                .hasMessageContaining("keys")
                .hasMessageContaining("did you mean 'space'");
    }

    @Test
    void aKeyThatIsHeldAndRepeatsFiresOnceAndHoldsThroughout() {
        int fired = 0;
        for (int frame = 0; frame < 60; frame++) {
            input.key("R", true);
            fired += input.pressed().contains("reset") ? 1 : 0;
            assertThat(input.isHeld("reset")).isTrue();
            input.endStep();
        }
        assertThat(fired).isEqualTo(1);
        input.key("r", false);
        assertThat(input.released()).containsExactly("reset");
        assertThat(input.isHeld("reset")).isFalse();
    }

    @Test
    void aButtonFiresTheSameActionAsItsKey() {
        GameItem reset = follow("set actions.reset.button=action").item(Inputs.ACTIONS, "reset");
        input.button(reset, true);
        assertThat(input.pressed()).containsExactly("reset", Inputs.ANY_BUTTON);
        input.endStep();
        assertThat(input.pressed()).isEmpty();
        assertThat(input.isHeld("reset")).isFalse();
    }

    @Test
    void anActionIsHeldUntilItsLastKeyOrButtonIsLetGo() {
        GameItem forward = follow("set actions.forward.keys=i,arrowup actions.forward.button=hold")
                .item(Inputs.ACTIONS, Inputs.FORWARD);
        input.key("w", true);
        assertThat(input.pressed()).isEmpty();
        input.key("i", true);
        input.endStep();
        input.button(forward, true);
        input.key("i", false);
        assertThat(input.pressed()).containsExactly(Inputs.ANY_BUTTON);
        assertThat(input.isHeld(Inputs.FORWARD)).isTrue();
        input.button(forward, false);
        assertThat(input.isHeld(Inputs.FORWARD)).isFalse();
    }

    @Test
    void aPressShorterThanAStepCountsForOne() {
        input.key("space", true);
        input.key("space", false);
        assertThat(input.isHeld(Inputs.JUMP)).isTrue();
        assertThat(input.pressed()).containsExactly(Inputs.JUMP);
        input.endStep();
        assertThat(input.isHeld(Inputs.JUMP)).isFalse();
    }

    @Test
    void aPulseDuringAStepFiresInTheNextEvenBehindAModalPanel() {
        assertThat(input.pressed()).isEmpty();
        input.pulse("use");
        assertThat(input.pressed()).isEmpty();
        input.endStep();
        input.key("space", true);
        input.releaseAll();
        assertThat(input.pressed()).containsExactly("use");
        input.endStep();
        assertThat(input.pressed()).isEmpty();
    }

    @Test
    void holdsAreReleasedAndComeBackWithoutFiring() {
        input.key("w", true);
        input.endStep();
        input.releaseAll();
        assertThat(input.isHeld(Inputs.FORWARD)).isFalse();
        assertThat(input.released()).containsExactly(Inputs.FORWARD);
        input.resume("w");
        assertThat(input.isHeld(Inputs.FORWARD)).isTrue();
        assertThat(input.pressed()).isEmpty();
    }

    @Test
    void aQuickLongMoveIsAFlickAndAShortOrSlowOneIsNothing() {
        stroke(0, 100, 80, 5);
        stroke(1000, 100, 30, 0);
        stroke(2000, 900, 80, 5);
        stroke(4000, 100, 5, -80);
        pointer.tick(9000);
        assertThat(types()).containsExactly(PointerGesture.Type.FLICK_RIGHT, PointerGesture.Type.FLICK_UP);
        assertThat(heard.get(0))
                .isEqualTo(new PointerGesture(
                        PointerGesture.Type.FLICK_RIGHT, 100, 100, 180, 105, 100, PointerGesture.Device.MOUSE));
        assertThat(heard.get(0).distance()).isEqualTo(Math.hypot(80, 5));
    }

    @Test
    void holdingStillIsOneLongPressAndNoTap() {
        pointer.press(5, 5, PointerGesture.Device.TOUCH, 0);
        pointer.tick(499);
        assertThat(heard).isEmpty();
        pointer.tick(500);
        assertThat(heard).hasSize(1);
        pointer.release(5, 5, 600);
        pointer.tick(9000);
        assertThat(types()).containsExactly(PointerGesture.Type.LONG_PRESS);
    }

    @Test
    void twoClicksAreADoubleTapOnlyIfTheyComeSoon() {
        stroke(0, 20, 0, 0);
        stroke(200, 20, 0, 0);
        stroke(1000, 20, 0, 0);
        stroke(1400, 20, 0, 0);
        pointer.tick(9000);
        assertThat(types())
                .containsExactly(PointerGesture.Type.DOUBLE_TAP, PointerGesture.Type.TAP, PointerGesture.Type.TAP);
    }

    @Test
    void aDragThatComesBackIsNoTapAndThresholdsCanBeChanged() {
        pointer.configure(InputSettings.SCHEMA.defaults().with(InputSettings.FLICK_DISTANCE, 20), false);
        pointer.press(0, 0, PointerGesture.Device.MOUSE, 0);
        pointer.move(40, 0, 30);
        pointer.release(0, 0, 60);
        stroke(1000, 100, -30, 0);
        stroke(2000, 20, 3, 3);
        assertThat(types()).containsExactly(PointerGesture.Type.FLICK_LEFT, PointerGesture.Type.TAP);
    }

    @Test
    void aGestureFiresItsActionsAndCanBeKeptToFingers() {
        follow("set actions.jump.gesture=flick-up input.touchOnly=true");
        input.gesture(new PointerGesture(PointerGesture.Type.FLICK_UP, 0, 90, 0, 0, 80, PointerGesture.Device.MOUSE));
        assertThat(input.pressed()).isEmpty();
        input.gesture(new PointerGesture(PointerGesture.Type.FLICK_UP, 0, 90, 0, 0, 80, PointerGesture.Device.TOUCH));
        assertThat(input.pressed()).containsExactly(Inputs.JUMP);
    }

    @Test
    void buttonsGoToBothSidesThenIntoOneRowThenIntoSeveral() {
        List<GameItem> actions = follow("add.buttons").all(Inputs.ACTIONS);
        List<ButtonLayout.Spot> wide = ButtonLayout.of(actions, 64, 1200);
        assertThat(wide).hasSize(7).allMatch(spot -> spot.size() < 64);
        assertThat(wide.get(0).left()).isEqualTo(16);
        assertThat(wide.get(6).left() + wide.get(6).size()).isEqualTo(1200 - 16);
        List<ButtonLayout.Spot> row = ButtonLayout.of(actions, 64, 560);
        assertThat(row).allMatch(spot -> spot.bottom() == 16 && spot.left() > 16);
        List<ButtonLayout.Spot> rows = ButtonLayout.of(actions, 64, 320);
        assertThat(rows)
                .hasSize(7)
                .allMatch(spot -> spot.left() >= 16 && spot.left() + spot.size() <= 304)
                .anyMatch(spot -> spot.bottom() > 16);
    }

    private Game follow(String... lines) {
        Game game = Games.of(Scripts.document(lines));
        input.follow(game);
        return game;
    }

    private void stroke(double start, double millis, double dx, double dy) {
        pointer.press(100, 100, PointerGesture.Device.MOUSE, start);
        pointer.release(100 + dx, 100 + dy, start + millis);
    }

    private List<PointerGesture.Type> types() {
        return heard.stream().map(PointerGesture::type).toList();
    }
}
