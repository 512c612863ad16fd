<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.417Z</last-modified>
    <description>Each row of the table is a disc. It succeeds if, within 100 Myr, it makes a body of 1000 km and 100,000 bodies of 50 km: Figure 13 of Kenyon and Luu (1998).

Late growth is random, so discs near the border can go either way. Each disc runs with three seeds, and the view shows their spread. The node's warning is a lesson too: in many of these discs small or fast bodies would really shatter, which the paper leaves out.

Execute all, select Parameter Sweep, and click 'Which models make Pluto?' in its view. Add rows to the table, or columns named like other settings.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Kuiper Belt</tag>
        <tag>Parameter sweep</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>