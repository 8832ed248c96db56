package org.tolchain.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UserDataTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, APPDATA, /roaming, /roaming/tolchain",
        "Windows 11, APPDATA, '', /me/AppData/Roaming/tolchain",
        "Mac OS X, XDG_DATA_HOME, /data, /me/Library/Application Support/tolchain",
        "Linux, XDG_DATA_HOME, /data, /data/tolchain",
        "Linux, XDG_DATA_HOME, relative, /me/.local/share/tolchain",
        "Linux, TOLCHAIN_HOME, /own, /own"
    })
    void eachSystemHasItsUsualFolder(String system, String variable, String value, Path expected) {
        assertThat(UserData.folder(Map.of(variable, value), system, Path.of("/me")))
                .isEqualTo(expected);
    }
}
