/* Usage: reporter PROGRAM ARGUMENT... Runs it, and writes its status to the file %STATUS_FILE%.
 * Wine kills a process that takes half a second to end, so on a busy machine its own is lost. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int main(void)
{
    wchar_t *line = GetCommandLineW(), *rest = wcschr(line + 1, *line == L'"' ? L'"' : L' ');
    STARTUPINFOW start = {sizeof start};
    PROCESS_INFORMATION child;
    DWORD status;

    if (!rest || !CreateProcessW(NULL, rest + 1 + (*line == L'"'), NULL, NULL, TRUE, 0, NULL, NULL,
                                 &start, &child))
        return 99;
    WaitForSingleObject(child.hProcess, INFINITE);

    FILE *file = _wfopen(_wgetenv(L"STATUS_FILE"), L"w");

    return !file || !GetExitCodeProcess(child.hProcess, &status) ||
           fprintf(file, "%lu", status) < 0 || fclose(file) != 0;
}
