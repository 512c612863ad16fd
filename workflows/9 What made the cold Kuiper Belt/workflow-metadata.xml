<?xml version="1.0" encoding="UTF-8"?>
<workflow-metadata content-type="text/plain" xmlns="http://www.knime.org/core/node/workflow/metadata/v1.0">
    <author>The Planetesimal developers</author>
    <last-modified>2026-12-24T23:56:34.535Z</last-modified>
    <description>Two origins, each against the cold Kuiper Belt of the survey OSSOS. A good fit has a χ² of about 5.

Above, the paper's 800 m bodies grow until one is as large as Pluto. That does not fit: χ² is 86 on 5 degrees of freedom, and about 20 bodies over 200 km should be left, where none is seen. The smooth mass scheme gives 62, which is no fit either.

Below, a light belt is born with large bodies, as the streaming instability makes them, and evolves for 4.5 Gyr. It fits, with χ² = 7.6. But its starting shape was itself fitted to this survey, so the run shows only that so light a belt keeps its shape: with one Earth mass, χ² is 24.

This compares shapes, and leaves out later erosion and ejection. Execute all, then select a Compare with Observations.</description>
    <tags>
        <tag>Astronomy</tag>
        <tag>Planet formation</tag>
        <tag>Simulation</tag>
        <tag>Kuiper Belt</tag>
        <tag>Observations</tag>
        <tag>Streaming instability</tag>
    </tags>
    <links>
        <link href="https://ui.adsabs.harvard.edu/abs/1998AJ....115.2136K">Kenyon and Luu 1998, Accretion in the Early Kuiper Belt. I</link>
    </links>
</workflow-metadata>