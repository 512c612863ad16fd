package org.knime.core.webui.node.dialog.defaultdialog.util.updates;

@SuppressWarnings("serial")
public class StateComputationFailureException extends Exception {
  StateComputationFailureException() {}
}
