"""The buttons of the job's tasks, and under them the form of the map tool in use."""

from __future__ import annotations

from functools import partial

from qgis.gui import QgsMapTool
from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtWidgets import QAction, QMenu, QSizePolicy, QToolButton, QWidget

from ...i18n import tr
from .look import icon, side_by_side, stacked, tool_button
from .open_job import OpenJob
from .tasks import TASKS, JobTask


class TaskBar(QWidget):
    def __init__(self, job: OpenJob) -> None:
        super().__init__()
        self._job = job
        self._canvas = job.iface.mapCanvas()
        self.tools: dict[JobTask, QgsMapTool] = {}
        buttons = []
        for shared in dict.fromkeys(task.button for task in TASKS):
            actions = [self._action(task) for task in TASKS if task.button == shared]
            button = tool_button(shared.icon, tr(shared.label))
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
            button.setIconSize(QSize(24, 24))
            button.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
            if len(actions) == 1:
                button.setDefaultAction(actions[0])
            else:
                button.setMenu(QMenu(button))
                button.menu().addActions(actions)
                button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
            buttons.append(button)
        self.setLayout(stacked(side_by_side(*buttons)))

    def put_tools_away(self) -> None:
        for tool in self.tools.values():
            self._canvas.unsetMapTool(tool)

    def delete_tools(self) -> None:
        """They belong to the map, which would keep them."""
        self.put_tools_away()
        for tool in self.tools.values():
            tool.deleteLater()
        self.tools.clear()

    def _action(self, task: JobTask) -> QAction:
        action = QAction(icon(task.button.icon), tr(task.label), self)
        action.setIconText(tr(task.button.label))
        action.setToolTip(tr(task.label))
        action.setCheckable(task.tool is not None)
        action.triggered.connect(lambda checked=False: self._start(task, action))
        return action

    def _start(self, task: JobTask, action: QAction) -> None:
        if task.start is not None:
            self._job.when_computed(partial(task.start, self._job))
        elif task.tool is not None:
            if task not in self.tools:
                self.tools[task] = tool = task.tool(self._job)
                tool.setAction(action)
                self.layout().addWidget(tool.form)
                tool.activated.connect(tool.form.show)
                tool.deactivated.connect(tool.form.hide)
            if self._canvas.mapTool() is self.tools[task]:
                self._job.iface.actionPan().trigger()
            else:
                self._canvas.setMapTool(self.tools[task])
