/** Folders of results. A file gets its final name only when it is whole and on the disk. */
package org.planetesimal.cli.files;
