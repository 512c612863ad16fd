/** The {@code planetesimal} command. Its flags and files are promised; its classes are not. */
package org.planetesimal.cli;
