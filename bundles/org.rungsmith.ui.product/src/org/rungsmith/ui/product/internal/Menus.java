// SPDX-License-Identifier: EPL-2.0
package org.rungsmith.ui.product.internal;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menus and the tool bar, with the usual group names for plug-ins to add to. */
final class Menus extends ActionBarAdvisor {
  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    MenuManager file =
        new MenuManager(Messages.text("menu.file"), IWorkbenchActionConstants.M_FILE);
    MenuManager create = new MenuManager(Messages.text("menu.new"), ActionFactory.NEW.getId());
    create.add(ContributionItemFactory.NEW_WIZARD_SHORTLIST.create(window));
    file.add(create);
    file.add(new GroupMarker(IWorkbenchActionConstants.NEW_EXT));
    addGroup(
        file, IWorkbenchActionConstants.CLOSE_EXT, ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
    addGroup(
        file,
        IWorkbenchActionConstants.SAVE_EXT,
        ActionFactory.SAVE,
        ActionFactory.SAVE_ALL,
        ActionFactory.REVERT);
    addGroup(
        file,
        IWorkbenchActionConstants.PRINT_EXT,
        ActionFactory.RENAME,
        ActionFactory.REFRESH,
        ActionFactory.PRINT);
    addGroup(file, IWorkbenchActionConstants.MB_ADDITIONS);
    addGroup(file, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);

    MenuManager edit =
        new MenuManager(Messages.text("menu.edit"), IWorkbenchActionConstants.M_EDIT);
    addGroup(edit, IWorkbenchActionConstants.UNDO_EXT, ActionFactory.UNDO, ActionFactory.REDO);
    addGroup(
        edit,
        IWorkbenchActionConstants.CUT_EXT,
        ActionFactory.CUT,
        ActionFactory.COPY,
        ActionFactory.PASTE,
        ActionFactory.DELETE,
        ActionFactory.SELECT_ALL);
    addGroup(edit, IWorkbenchActionConstants.FIND_EXT, ActionFactory.FIND);
    addGroup(edit, IWorkbenchActionConstants.EDIT_END);
    addGroup(edit, IWorkbenchActionConstants.MB_ADDITIONS);

    MenuManager windows =
        new MenuManager(Messages.text("menu.window"), IWorkbenchActionConstants.M_WINDOW);
    MenuManager views = new MenuManager(Messages.text("menu.views"));
    views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
    windows.add(views);
    windows.add(action(ActionFactory.RESET_PERSPECTIVE));
    addGroup(windows, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.PREFERENCES);

    MenuManager help =
        new MenuManager(Messages.text("menu.help"), IWorkbenchActionConstants.M_HELP);
    addGroup(help, IWorkbenchActionConstants.HELP_START);
    addGroup(help, IWorkbenchActionConstants.MB_ADDITIONS, ActionFactory.ABOUT);

    List.of(file, edit, new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS), windows, help)
        .forEach(bar::add);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    IToolBarManager tools = new ToolBarManager(SWT.FLAT);
    tools.add(action(ActionFactory.SAVE));
    bar.add(new ToolBarContributionItem(tools, IWorkbenchActionConstants.TOOLBAR_FILE));
    bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
  }

  private void addGroup(IMenuManager menu, String name, ActionFactory... actions) {
    menu.add(new Separator(name));
    Arrays.stream(actions).map(this::action).forEach(menu::add);
  }

  private IAction action(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      register(factory.create(window));
    }
    return getAction(factory.getId());
  }
}
