<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.231Z</last-modified>
    <description>KNIME's own loop turns each row of the table into a flow variable, which overwrites the setting mass_mearth of Initial Distribution. Any setting can be driven so.

Loop End collects the summaries. Growth takes a time that is about inversely proportional to the mass of the disc.

Execute all, then open the view of the plot.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Loops</tag>
        <tag>Flow variables</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>