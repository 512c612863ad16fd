<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="org.planetesimal.knimetests.runner" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.planetesimal.knimetests.inside.Runner"/>
    </application>
  </extension>
  <extension point="org.knime.filehandling.core.MountPointFileSystemAccess">
    <provider MountPointFileSystemAccess="org.planetesimal.knimetests.inside.EmptyMountPoint"/>
  </extension>
</plugin>
