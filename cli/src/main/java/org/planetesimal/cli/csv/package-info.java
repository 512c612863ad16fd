/** Tables in text files: reads them as people save them, and writes them one way. */
package org.planetesimal.cli.csv;
