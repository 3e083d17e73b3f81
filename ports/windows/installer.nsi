; Installs for one user, so that it needs no administrator. ports/windows/package runs this.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!define NAME "Mauve Paint"
!define EDITOR "$INSTDIR\bin\mauvepaint.exe"
!define CLASSES "Software\Classes"
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\MauvePaint"

Name "${NAME}"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\${NAME}"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!include MUI2.nsh
!define MUI_ICON ports/program.ico
!define MUI_UNICON ports/program.ico
!define MUI_FINISHPAGE_RUN "${EDITOR}"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE French

LangString Project ${LANG_ENGLISH} "Mauve Paint project"
LangString Project ${LANG_FRENCH} "Projet Mauve Paint"
LangString Picture ${LANG_ENGLISH} "Apple II picture"
LangString Picture ${LANG_FRENCH} "Dessin Apple II"
LangString Disk ${LANG_ENGLISH} "Apple II disk image"
LangString Disk ${LANG_FRENCH} "Image de disque Apple II"

; Disks are only offered under Open With, since they usually belong to an emulator.
!macro ForEachSuffix action
  !insertmacro ${action} .mauve Project own
  !insertmacro ${action} .dhgr Picture own
  !insertmacro ${action} .a2fc Picture own
  !insertmacro ${action} .a2fm Picture own
  !insertmacro ${action} .a2hr Picture own
  !insertmacro ${action} .hgr Picture own
  !insertmacro ${action} .gr Picture own
  !insertmacro ${action} .dgr Picture own
  !insertmacro ${action} .f2 Picture own
  !insertmacro ${action} .dsk Disk offer
  !insertmacro ${action} .do Disk offer
  !insertmacro ${action} .2mg Disk offer
  !insertmacro ${action} .hdv Disk offer
  !insertmacro ${action} .woz Disk offer
!macroend

; A suffix that another program has taken stays with it.
!macro Register suffix type claim
  WriteRegStr HKCU "${CLASSES}\MauvePaint.${type}" "" "$(${type})"
  WriteRegStr HKCU "${CLASSES}\MauvePaint.${type}\DefaultIcon" "" "${EDITOR},0"
  WriteRegStr HKCU "${CLASSES}\MauvePaint.${type}\shell\open\command" "" '"${EDITOR}" "%1"'
  WriteRegStr HKCU "${CLASSES}\${suffix}\OpenWithProgids" "MauvePaint.${type}" ""
  !if ${claim} == own
    ReadRegStr $0 HKCR "${suffix}" ""
    ${If} $0 == ""
      WriteRegStr HKCU "${CLASSES}\${suffix}" "" "MauvePaint.${type}"
    ${EndIf}
  !endif
!macroend

!macro Unregister suffix type claim
  DeleteRegKey HKCU "${CLASSES}\MauvePaint.${type}"
  DeleteRegValue HKCU "${CLASSES}\${suffix}\OpenWithProgids" "MauvePaint.${type}"
  ReadRegStr $0 HKCU "${CLASSES}\${suffix}" ""
  ${If} $0 == "MauvePaint.${type}"
    DeleteRegValue HKCU "${CLASSES}\${suffix}" ""
  ${EndIf}
  DeleteRegKey /ifempty HKCU "${CLASSES}\${suffix}\OpenWithProgids"
  DeleteRegKey /ifempty HKCU "${CLASSES}\${suffix}"
!macroend

!define TellOfNewTypes "System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'"

Section
  SetOutPath "$INSTDIR"
  File /r "${NAME}/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  SetOutPath "$DOCUMENTS" ; Where the shortcut starts.
  CreateShortcut "$SMPROGRAMS\${NAME}.lnk" "${EDITOR}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "${NAME}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "${EDITOR}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" Publisher "The Mauve Paint developers"
  WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
  WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
  !insertmacro ForEachSuffix Register
  ${TellOfNewTypes}
SectionEnd

; Settings, patterns and recovery files are the user's, and stay.
Section Uninstall
  ; GLib's helper outlasts the editor by three seconds, and keeps its libraries in use.
  Delete "$INSTDIR\bin\gdbus.exe"
  ${If} ${Errors}
    Sleep 5000
  ${EndIf}
  !include removals.nsh
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\${NAME}.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
  !insertmacro ForEachSuffix Unregister
  ${TellOfNewTypes}
SectionEnd
