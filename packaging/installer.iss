; The Windows installer, for Inno Setup 6.3 or later. build_app.py gives Version and App, the frozen app's folder.
; It installs for the current user and needs no administrator.

[Setup]
AppId=app.invoiceviewer.InvoiceViewer
AppName=Invoice Viewer
AppVersion={#Version}
DefaultDirName={autopf}\Invoice Viewer
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
ChangesAssociations=yes
UninstallDisplayIcon={app}\InvoiceViewer.exe
SolidCompression=yes
WizardStyle=modern

[Languages]
Name: "en"; MessagesFile: "compiler:Default.isl"
Name: "de"; MessagesFile: "compiler:Languages\German.isl"
Name: "fr"; MessagesFile: "compiler:Languages\French.isl"

[InstallDelete]
; An upgrade must not keep the libraries of the version before.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "{#App}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Run]
Filename: "{app}\invoice-viewer.exe"; Parameters: "desktop install"; Flags: runhidden
Filename: "{app}\InvoiceViewer.exe"; Description: "{cm:LaunchProgram,Invoice Viewer}"; Flags: postinstall nowait skipifsilent

[UninstallRun]
Filename: "{app}\invoice-viewer.exe"; Parameters: "desktop remove"; Flags: runhidden; RunOnceId: "DesktopRemove"
