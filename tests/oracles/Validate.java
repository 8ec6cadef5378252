import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.mustangproject.validator.ZUGFeRDValidator;

/** Validates each file named on standard input, and answers with Mustang's report on one line of base64. */
public class Validate {
    public static void main(String[] arguments) throws Exception {
        PrintStream answers = System.out;
        System.setOut(System.err); // Mustang's libraries log to standard output
        BufferedReader names = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String name = names.readLine(); name != null; name = names.readLine()) {
            String report;
            try {
                ZUGFeRDValidator validator = new ZUGFeRDValidator();
                validator.disableNotices();
                report = validator.validate(name);
            } catch (Exception | StackOverflowError failure) {
                report = "<validation><exception>" + failure.getClass().getName() + "</exception></validation>";
            }
            answers.println(Base64.getEncoder().encodeToString(report.getBytes(StandardCharsets.UTF_8)));
            answers.flush();
        }
    }
}
