package facet.model.logic;

import facet.model.eye.Eye;
import facet.model.input.InputState;
import facet.model.overlay.Overlay;
import facet.model.physics.PhysicsWorld;
import facet.model.report.Diagnostics;
import facet.model.sound.Speaker;

/** All that rules can touch, beside the played document. */
public record Services(
        PhysicsWorld physics,
        InputState input,
        Overlay overlay,
        Speaker speaker,
        Eye eye,
        Diagnostics diagnostics,
        Progress progress) {}
