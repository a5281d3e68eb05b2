// Who may change the cache, and who may open a child's channel.
#include "platform/files.h"
#include "platform/windows/win32.h"

#include <aclapi.h>

typedef union {
    TOKEN_USER token;
    char room[sizeof(TOKEN_USER) + SECURITY_MAX_SID_SIZE];
} User;

static PSID find_user(User *user) {
    HANDLE token;
    DWORD size;
    if (!OpenProcessToken(GetCurrentProcess(), TOKEN_QUERY, &token))
        return NULL;
    bool found = GetTokenInformation(token, TokenUser, user, sizeof *user, &size);
    CloseHandle(token);
    return found ? user->token.User.Sid : NULL;
}

SECURITY_ATTRIBUTES *win32_private(Privacy *privacy) {
    User storage;
    PSID user = find_user(&storage);
    ACL *list = (ACL *)privacy->list;
    SECURITY_DESCRIPTOR *descriptor = &privacy->descriptor;
    privacy->attributes = (SECURITY_ATTRIBUTES){.nLength = sizeof privacy->attributes,
                                                .lpSecurityDescriptor = descriptor};
    bool made =
        user && InitializeAcl(list, sizeof privacy->list, ACL_REVISION) &&
        AddAccessAllowedAceEx(list, ACL_REVISION, OBJECT_INHERIT_ACE | CONTAINER_INHERIT_ACE,
                              FILE_ALL_ACCESS, user) &&
        InitializeSecurityDescriptor(descriptor, SECURITY_DESCRIPTOR_REVISION) &&
        SetSecurityDescriptorDacl(descriptor, TRUE, list, FALSE) &&
        SetSecurityDescriptorControl(descriptor, SE_DACL_PROTECTED, SE_DACL_PROTECTED);
    return made ? &privacy->attributes : NULL;
}

// The system and its administrators can change anything anyway, as root can. They also own what
// an elevated process makes.
static bool is_trusted(PSID someone, PSID user) {
    return EqualSid(someone, user) || IsWellKnownSid(someone, WinLocalSystemSid) ||
           IsWellKnownSid(someone, WinBuiltinAdministratorsSid) ||
           IsWellKnownSid(someone, WinCreatorOwnerSid) ||
           IsWellKnownSid(someone, WinCreatorOwnerRightsSid);
}

// No list at all lets everyone do anything.
static bool lets_others_write(ACL *list, PSID user) {
    const ACCESS_MASK writing = FILE_ADD_FILE | FILE_ADD_SUBDIRECTORY | FILE_DELETE_CHILD | DELETE |
                                WRITE_DAC | WRITE_OWNER | GENERIC_WRITE | GENERIC_ALL;
    for (DWORD i = 0; list && i < list->AceCount; i++) {
        ACCESS_ALLOWED_ACE *entry;
        if (!GetAce(list, i, (void **)&entry))
            return true;
        BYTE type = entry->Header.AceType;
        if (type != ACCESS_DENIED_ACE_TYPE && (entry->Mask & writing) &&
            (type != ACCESS_ALLOWED_ACE_TYPE || !is_trusted(&entry->SidStart, user)))
            return true;
    }
    return !list;
}

bool os_is_private(const char *directory) {
    OsStatus status;
    wchar_t path[WIDE_PATH_MAX];
    User storage;
    PSID user = find_user(&storage), owner;
    ACL *list;
    PSECURITY_DESCRIPTOR descriptor;
    if (!user || os_status(directory, &status) != 0 || status.kind != FS_DIRECTORY ||
        win32_exact_path(directory, path) != 0 ||
        GetNamedSecurityInfoW(path, SE_FILE_OBJECT,
                              OWNER_SECURITY_INFORMATION | DACL_SECURITY_INFORMATION, &owner, NULL,
                              &list, NULL, &descriptor) != ERROR_SUCCESS)
        return false;
    bool is_private = owner && is_trusted(owner, user) && !lets_others_write(list, user);
    LocalFree(descriptor);
    return is_private;
}
