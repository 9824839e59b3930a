package facet.app.feature.modelling;

import facet.app.studio.CommandForm;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.model.command.Command;

/** Gives each command that names a menu an action, which asks for its parameters in a form. */
public final class CommandMenuFeature implements Feature {
    @Override
    public void install(Studio studio) {
        CommandForm form = new CommandForm(studio.session(), studio.tools());
        for (Command command : studio.registry().all(Command.class)) {
            if (!command.menu().isEmpty()) {
                studio.actions().add(form.action(command).menu(command.menu()));
            }
        }
    }
}
